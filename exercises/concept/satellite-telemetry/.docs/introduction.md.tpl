# Introduction

%{concept:bit-manipulation}
