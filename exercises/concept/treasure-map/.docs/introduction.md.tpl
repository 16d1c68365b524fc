# Introduction

%{concept:tuples}
