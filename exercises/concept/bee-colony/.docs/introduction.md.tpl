# Introduction

%{concept:loops}
