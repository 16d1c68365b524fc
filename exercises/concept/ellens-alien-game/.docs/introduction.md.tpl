# Introduction

%{concept:structs}

%{concept:methods}
