# Introduction

%{concept:drop}
