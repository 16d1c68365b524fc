# Introduction

%{concept:threads}
