# Introduction

%{concept:generics}
