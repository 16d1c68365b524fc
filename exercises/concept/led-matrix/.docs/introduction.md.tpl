# Introduction

%{concept:const-generics}
