# Introduction

%{concept:borrowing}
