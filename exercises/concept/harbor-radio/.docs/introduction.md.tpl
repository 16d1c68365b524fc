# Introduction

%{concept:patterns}
