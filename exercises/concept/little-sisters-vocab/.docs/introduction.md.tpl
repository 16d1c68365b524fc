# Introduction

%{concept:strings}
