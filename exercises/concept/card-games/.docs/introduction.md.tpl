# Introduction

%{concept:vectors}

%{concept:slices}
