# Introduction

%{concept:enums}
