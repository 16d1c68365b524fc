# Introduction

%{concept:shared-state}
