# Introduction

%{concept:operator-overloading}
