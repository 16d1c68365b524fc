# Introduction

%{concept:box}
