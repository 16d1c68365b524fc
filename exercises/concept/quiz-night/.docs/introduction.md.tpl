# Introduction

%{concept:macros}
