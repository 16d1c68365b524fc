# Introduction

%{concept:basics}
