# A library that is given a client, as nodemailer is given one for SES, is likely to use it.
# One that is given nothing but a client wraps it.

lends_client(Call, Service) :-
  active_call(Call), argument(Call, _, Client), :match_field(Client, /client, Service), :match_cons(Call, Site, _), arg_count(Site, Count), Count > 1.
lent_options(Call, Options) :- active_call(Call), argument(Call, _, Options), :match_field(Options, /object, _).
has_client(Object, Service) :- field(Object, _, Client), :match_field(Client, /client, Service), :match_field(Object, /object, _).
lends_client(Call, Service) :- lent_options(Call, Options), has_client(Options, Service).
lends_client(Call, Service) :- has_client(Inner, Service), field(Options, _, Inner), lent_options(Call, Options).
locating(Call) :- lends_client(Call, _).

left_to_library(Call, Service) :- lends_client(Call, Service), uses({/library: Call}), !is_understood(Call).
names(Call, /service, /service, Service) :- left_to_library(Call, Service), !has_resources(Service).

is_understood(Call) :- sends_command(Call, _).
is_understood(Call) :- library_call(Call, Callee, _), from_package(Callee, Import), understood_package(Import).
understood_package(Import) :- modelled(Import, _).
understood_package(Import) :- container_package(Import).
understood_package("multer"). # which is only given the storage that multer-s3 made
understood_package(Import) :- imported_package(Import), :string:matches(Import, "xray|powertools|^@middy/|^@nestjs/").

# from_package(Value, Import), on demand.
asks_package(Callee) :- lends_client(Call, _), library_call(Call, Callee, _).
asks_package(Base) :- asks_package(Member), member(_, Member, Base, _).
asks_package(Callee) :- asks_package(Result), :match_field(Result, /library, Call), library_call(Call, Callee, _).
from_package(Root, Import) :- asks_package(Root), :match_field(Root, /library, Import), is_text(Import).
from_package(Member, Import) :- asks_package(Member), member(_, Member, Base, _), from_package(Base, Import).
from_package(Result, Import) :- asks_package(Result), :match_field(Result, /library, Call), library_call(Call, Callee, _), from_package(Callee, Import).
