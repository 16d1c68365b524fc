# Introduction

%{concept:iterators}
