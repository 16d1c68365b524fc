# Introduction

%{concept:ownership}
