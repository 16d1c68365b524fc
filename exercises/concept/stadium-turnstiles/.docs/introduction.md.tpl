# Introduction

%{concept:atomics}
