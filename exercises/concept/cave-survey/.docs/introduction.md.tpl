# Introduction

%{concept:rc}
