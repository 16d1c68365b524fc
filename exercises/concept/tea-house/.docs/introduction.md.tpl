# Introduction

%{concept:async}
