# Introduction

%{concept:closures}
