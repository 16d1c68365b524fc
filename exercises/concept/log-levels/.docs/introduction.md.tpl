# Introduction

%{concept:string-slices}

%{concept:imports}
