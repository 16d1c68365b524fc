# Introduction

%{concept:unsafe}
