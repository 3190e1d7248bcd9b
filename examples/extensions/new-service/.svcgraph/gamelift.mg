# A GameLift matchmaker is a node.
resource_kind("AWS::GameLift::MatchmakingConfiguration", /matchmaker, "Name").

# This SDK call asks the matchmaker that the request names for a match.
sdk_operation("gamelift", "StartMatchmaking", /match, /matchmaker, "ConfigurationName").

# A match is an event, which goes to the matchmaker's NotificationTarget.
event(Matchmaker, Matchmaker, /match) :- resource(Matchmaker, "AWS::GameLift::MatchmakingConfiguration", _, _).
trigger(Matchmaker, Topic) :- refers(Matchmaker, "NotificationTarget", Topic).
