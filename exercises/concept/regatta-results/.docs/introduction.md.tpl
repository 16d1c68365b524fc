# Introduction

%{concept:derive}
