# Introduction

%{concept:arrays}
