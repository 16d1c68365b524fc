# Introduction

%{concept:integers}
