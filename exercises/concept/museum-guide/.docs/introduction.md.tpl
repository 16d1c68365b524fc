# Introduction

%{concept:interior-mutability}
