# Introduction

%{concept:error-types}
