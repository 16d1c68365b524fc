# Introduction

%{concept:conversions}
