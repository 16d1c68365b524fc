# Introduction

%{concept:queues}
