# Introduction

%{concept:io}
