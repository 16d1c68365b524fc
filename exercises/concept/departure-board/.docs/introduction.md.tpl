# Introduction

%{concept:formatting}
