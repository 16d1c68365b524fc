# Introduction

%{concept:lifetimes}
