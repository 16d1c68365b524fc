# Introduction

%{concept:modules}
