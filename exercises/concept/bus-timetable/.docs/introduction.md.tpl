# Introduction

%{concept:custom-iterators}
