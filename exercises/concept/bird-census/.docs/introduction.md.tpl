# Introduction

%{concept:sets}

%{concept:ordered-maps}
