# Introduction

%{concept:booleans}

%{concept:conditionals}
