# Introduction

%{concept:result}
