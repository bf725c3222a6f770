module github.com/inforce-rules/inforce

go 1.26.8
