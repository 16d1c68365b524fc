# Introduction

%{concept:channels}
