# Introduction

%{concept:traits}
