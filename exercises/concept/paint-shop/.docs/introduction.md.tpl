# Introduction

%{concept:floats}

%{concept:casts}
