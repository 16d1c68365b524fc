# Introduction

%{concept:cow}
