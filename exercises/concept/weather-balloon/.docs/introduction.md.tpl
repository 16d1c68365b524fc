# Introduction

%{concept:option}
