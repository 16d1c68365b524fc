# Introduction

%{concept:testing}
