# Introduction

%{concept:trait-objects}
