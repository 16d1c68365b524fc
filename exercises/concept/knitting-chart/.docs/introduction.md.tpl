# Introduction

%{concept:chars}

%{concept:match}
