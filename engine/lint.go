package engine

import (
	"context"

	"github.com/inforce-rules/inforce/engine/internal/lint"
)

// Severity says how much a [Finding] matters.
type Severity string

// The severities.
const (
	SeverityError    Severity = "error"    // it stops a run that reaches it
	SeverityWarning  Severity = "warning"  // it is likely a slip in drafting
	SeverityAccepted Severity = "accepted" // a warning that an author has left, with a reason
)

// Finding is a fault or a likely slip in a rulebook.
type Finding struct {
	Fault
	Severity Severity `json:"severity"`
	// Subject is the term, reference or ruleset that a warning is about.
	Subject string `json:"subject,omitempty"`
	// Rules names the first version in which it arises, if it depends on the version.
	Rules string `json:"rules,omitempty"`
	// Reason is why it is accepted.
	Reason string `json:"reason,omitempty"`
}

// Review is the result of checking a rulebook.
type Review struct {
	// Findings is in order of file and line.
	Findings []Finding `json:"findings"`
	// Versions is how many versions were checked.
	Versions int `json:"versions"`
}

// Count returns how many findings have a severity.
func (r *Review) Count(severity Severity) int {
	count := 0
	for _, finding := range r.Findings {
		if finding.Severity == severity {
			count++
		}
	}
	return count
}

// Lint checks every version that can arise, and each draft on top of what it amends. It fails only if ctx is cancelled.
func (r *Rulebook) Lint(ctx context.Context) (*Review, error) {
	result, err := lint.Run(ctx, r.versions, r.program)
	if err != nil {
		return nil, err
	}
	review := &Review{Findings: make([]Finding, len(result.Findings)), Versions: result.Versions}
	for i, found := range result.Findings {
		finding := Finding{Fault: publicFault(found.Error), Severity: SeverityError, Subject: found.Subject, Rules: found.Version}
		if found.Accepted != nil {
			finding.Severity, finding.Reason = SeverityAccepted, found.Accepted.Reason
		} else if found.Warning {
			finding.Severity = SeverityWarning
		}
		review.Findings[i] = finding
	}
	return review, nil
}
