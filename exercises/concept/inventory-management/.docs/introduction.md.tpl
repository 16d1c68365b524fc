# Introduction

%{concept:hash-maps}
